"""Names that tell the reader what an array holds."""

import numpy as np

# No dtypes: numpy 1.20 cannot state them, and the stubs of numpy 1 and 2 disagree on what arithmetic returns.
Floats = np.ndarray  # float64
Integers = np.ndarray
Booleans = np.ndarray
Texts = np.ndarray
