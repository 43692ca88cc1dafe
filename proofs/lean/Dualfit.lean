import Dualfit.Statements
