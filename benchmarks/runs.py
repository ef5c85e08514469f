"""runs.py SKEW: milliseconds for NumPy to find the worst droughts of 100,000 records of 100 years (q 0.5, rho 0.3).

Like Freshet, it finds each record's longest drought with its deficit and its largest deficit with its length. It is
vectorised across records, in blocks that stay in the processor's cache, with NumPy's fastest generator.
"""

import statistics
import sys
import time

import numpy as np
from scipy.stats import pearson3

RECORDS, BLOCK, YEARS, Q, RHO = 100_000, 10_000, 100, 0.5, 0.3
# The mean longest drought and largest deficit in src/test/resources/tables/runs.csv, by skew.
EXPECTED = {0.0: (7.604, 7.628), 0.5: (7.631, 6.695)}


def worst_droughts(random, skew, threshold):
    spread = np.sqrt(1 - RHO**2)
    noise_skew = skew * (1 - RHO**3) / spread**3
    noise = np.empty(BLOCK)

    def advance(x):
        x *= RHO
        if skew == 0:
            x += spread * random.standard_normal(out=noise)
        else:
            x += spread * noise_skew / 2 * random.standard_gamma(4 / noise_skew**2, out=noise)
            x -= spread * 2 / noise_skew

    x = random.standard_normal(BLOCK)
    for _ in range(3 if skew else 0):  # enough for the skew to settle at this rho
        advance(x)
    length, longest, largest_length = np.zeros((3, BLOCK), np.int16)
    deficit, largest, longest_deficit = np.zeros((3, BLOCK))
    for _ in range(YEARS):
        advance(x)
        dry = x < threshold
        length += 1
        length *= dry
        deficit += threshold - x
        deficit *= dry
        np.putmask(longest_deficit, length > longest, deficit)
        np.putmask(largest_length, deficit > largest, length)
        np.maximum(longest, length, out=longest)
        np.maximum(largest, deficit, out=largest)
    return longest, largest, longest_deficit, largest_length


def milliseconds(skew):
    threshold = pearson3.ppf(Q, skew)
    random = np.random.Generator(np.random.SFC64(1))
    start = time.perf_counter()
    blocks = [worst_droughts(random, skew, threshold) for _ in range(RECORDS // BLOCK)]
    elapsed = time.perf_counter() - start
    np.testing.assert_allclose(np.mean(blocks, axis=(0, 2))[:2], EXPECTED[skew], rtol=0.01)
    return 1000 * elapsed


print(statistics.median(milliseconds(float(sys.argv[1])) for _ in range(7)))
