"""Made-up stations for the batch benchmark, and SciPy's time to fit them.

network.py make STATIONS FILE   writes that many stations of 60 GEV floods each
network.py fit STATIONS FILE    fits the first of them, and prints the milliseconds that each took
"""
import sys
import time

import numpy as np
from scipy.stats import genextreme

YEARS = 60
RETURN_PERIODS = np.array([2, 5, 10, 20, 25, 50, 100, 200, 500])


def make(stations, file):
    random = np.random.default_rng(1)
    with open(file, "w") as out:
        out.write("station,year,peak (m3/s)\n")
        for station in range(stations):
            size = 10 ** random.uniform(2, 4)
            shape = random.uniform(-0.25, 0.1)
            floods = size * (1 + 0.25 * (1 - random.exponential(size=YEARS) ** shape) / shape)
            out.writelines(f"S{station:06d},{1961 + year},{flood:.1f}\n" for year, flood in enumerate(floods))


def fit(stations, file):
    records = np.loadtxt(file, delimiter=",", skiprows=1, usecols=2, max_rows=stations * YEARS).reshape(-1, YEARS)
    start = time.perf_counter()
    for floods in records:
        scale = floods.std() * np.sqrt(6) / np.pi
        parameters = genextreme.fit(floods, -0.1, loc=floods.mean() - np.euler_gamma * scale, scale=scale)
        genextreme.isf(1 / RETURN_PERIODS, *parameters)
    print(1000 * (time.perf_counter() - start) / stations)


{"make": make, "fit": fit}[sys.argv[1]](int(sys.argv[2]), sys.argv[3])
