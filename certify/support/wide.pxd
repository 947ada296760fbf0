ctypedef object Wide
ctypedef list Wides
