from ..fields cimport require
from ..graph cimport Graph
from ..scratch cimport flags, table
from ..sets cimport Groups, pairs, total
from ..witness cimport Witness
