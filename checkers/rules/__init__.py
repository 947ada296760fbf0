"""One rule for each kind of witness. A rule begins with the argument that makes it sound."""
