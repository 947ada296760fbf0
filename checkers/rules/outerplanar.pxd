from ..fields cimport require
from ..graph cimport Graph
from ..scratch cimport table
from ..sets cimport pairs
from ..witness cimport Witness
