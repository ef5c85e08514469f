"""region.py FILE: milliseconds for NumPy to test a region and band its first station, as Freshet does.

FILE is what RegionBenchmark prints: Freshet's 90% limits of the 100-year flood, then station, year and flow. The tests
take 500 regions and the band 2,000, at the nine usual return periods. It is vectorised across regions, and to spare it
a search it tests against the GEV in place of the kappa. It stops if its limits are not Freshet's.
"""

import statistics
import sys
import time

import numpy as np
from scipy.special import gamma, log_ndtr, ndtri
from scipy.stats import rankdata

TESTS, BAND = 500, 2000
PERIODS = np.array([2, 5, 10, 20, 25, 50, 100, 200, 500])


def l_moments(floods):
    """The mean, t, t3 and t4 along the last axis."""
    n = floods.shape[-1]
    rank = np.arange(n)
    p1 = rank / (n - 1)
    p2 = p1 * (rank - 1) / (n - 2)
    p3 = p2 * (rank - 2) / (n - 3)
    weights = np.array([np.ones(n), 2 * p1 - 1, 6 * p2 - 6 * p1 + 1, 20 * p3 - 30 * p2 + 12 * p1 - 1]) / n
    l1, l2, l3, l4 = weights @ np.sort(floods).T
    return np.array([l1, l2 / l1, l3 / l2, l4 / l2])


def gev(t, t3):
    """The quantile function, of −ln F, with Hosking's approximation for the shape."""
    c = 2 / (3 + np.clip(t3, -0.8, 0.8)) - np.log(2) / np.log(3)
    k = 7.8590 * c + 2.9554 * c * c
    spread = t / (1 - 2**-k)
    per_gamma = 1 / gamma(1 + k)
    return lambda y: 1 + spread * (1 - y**k * per_gamma)


def spreads(ratios, weights):
    d = ratios - (ratios @ weights)[..., None]
    return np.array([np.sqrt(d[0] ** 2 @ weights), np.hypot(d[0], d[1]) @ weights, np.hypot(d[1], d[2]) @ weights])


def correlation(years, floods):
    scores = np.zeros((len(years), max(each.max() for each in years) + 1))
    known = np.zeros_like(scores)
    for i, (when, flows) in enumerate(zip(years, floods)):
        scores[i, when] = ndtri((rankdata(flows) - 0.375) / (len(flows) + 0.25))
        known[i, when] = 1
    n, sums = known @ known.T, scores @ known.T
    squares = scores**2 @ known.T - sums**2 / n
    r = (scores @ scores.T - sums * sums.T / n) / np.sqrt(squares * squares.T)
    pairs = np.triu(n >= 10, 1)
    return np.clip(np.average(r[pairs], weights=n[pairs]), 0, 0.9)


def analyse(random, years, floods):
    weights = np.array([len(each) for each in years]) / sum(map(len, years))
    real = np.stack([l_moments(each) for each in floods], -1)
    t, t3, t4 = real[1:] @ weights
    growth = gev(t, t3)

    alike = np.stack([l_moments(growth(random.standard_exponential((TESTS, len(each))))) for each in years], -1)
    v = spreads(alike[1:], weights)
    h = (spreads(real[1:], weights) - v.mean(1)) / v.std(1, ddof=1)
    z = ((alike[3] @ weights).mean() - t4) / (alike[3] @ weights).std(ddof=1)

    rho = correlation(years, floods)
    weather = np.sqrt(rho) * random.standard_normal((BAND, max(each.max() for each in years) + 1))
    deviates = (weather[:, each] + np.sqrt(1 - rho) * random.standard_normal((BAND, len(each))) for each in years)
    drawn = np.stack([l_moments(growth(-log_ndtr(each))) for each in deviates], -1)
    y = -np.log1p(-1 / PERIODS)[:, None]

    def variance(logs):
        return logs**2 @ weights - (logs @ weights) ** 2

    observed = variance(np.log(gev(real[1], real[2])(y)))[:, None]
    chance = variance(np.log(np.maximum(0.01, gev(drawn[1], drawn[2])(y[..., None]))))
    between = np.maximum(0, chance.mean(1, keepdims=True) * (observed / chance - 1))
    errors = np.log(drawn[0, :, 0] * gev(drawn[1] @ weights, drawn[2] @ weights)(y) / growth(y))
    errors += np.sqrt(between) * random.standard_normal(BAND)
    limits = real[0, 0] * growth(y).T * np.exp(-np.quantile(errors, [0.95, 0.05], axis=1))
    return h, z, np.maximum.accumulate(limits, axis=1)


def main(path):
    with open(path) as file:
        expected = [float(word) for word in file.readline().split()[1:]]
    station, year, flow = np.loadtxt(path, delimiter=",").T
    years = [(year[station == i] - year.min()).astype(int) for i in np.unique(station)]
    floods = [flow[station == i] for i in np.unique(station)]
    random = np.random.Generator(np.random.SFC64(1))
    times = []
    for _ in range(5):
        start = time.perf_counter()
        limits = analyse(random, years, floods)[2]
        times.append(1000 * (time.perf_counter() - start))
    np.testing.assert_allclose(limits[:, PERIODS == 100].ravel(), expected, rtol=0.06)
    print(statistics.median(times))


if __name__ == "__main__":
    main(sys.argv[1])
