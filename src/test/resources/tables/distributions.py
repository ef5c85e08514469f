"""Writes distributions.csv, the reference values of the distribution tests, from SciPy: python3 distributions.py"""
import math
import pathlib

from scipy import stats

# name: the SciPy distribution, and -1 where ours is its mirror image
CASES = {
    "normal": (stats.norm(100, 30), 1),
    "gumbel": (stats.gumbel_r(100, 30), 1),
    "gev-heavy": (stats.genextreme(-0.3, 100, 30), 1),
    "gev-bounded": (stats.genextreme(0.2, 100, 30), 1),
    "gev-nearly-gumbel": (stats.genextreme(1e-9, 100, 30), 1),
    "gumbel-mirrored": (stats.gumbel_l(-100, 30), 1),
    "logistic": (stats.logistic(100, 30), 1),
    "glo-heavy": (stats.fisk(4, -20, 120), 1),
    "glo-bounded": (stats.fisk(4, -220, 120), -1),
    "lognormal3": (stats.lognorm(0.5, 40, 60), 1),
    "lognormal": (stats.lognorm(0.3 * math.log(10), 0, 100), 1),
    "weibull": (stats.weibull_min(2.5, 20, 80), 1),
    "weibull-steep": (stats.weibull_min(0.7, 0, 80), 1),
    "gamma": (stats.gamma(4, 0, 25), 1),
    "gamma-small-shape": (stats.gamma(0.05, 0, 25), 1),
    "pearson-positive": (stats.gamma(4, 40, 15), 1),
    "pearson-negative": (stats.gamma(4, -160, 15), -1),
    "pearson-slight": (stats.gamma(10000, -2900, 0.3), 1),
}


def upper_quantile(law, probability):
    """SciPy inverts the upper tails of these through 1 - p, which loses the far end."""
    standard = {
        "fisk": lambda shape: (1 / probability - 1) ** (1 / shape),
        "lognorm": lambda shape: math.exp(shape * stats.norm.isf(probability)),
        "weibull_min": lambda shape: (-math.log(probability)) ** (1 / shape),
    }.get(law.dist.name)
    return law.args[1] + law.args[2] * standard(law.args[0]) if standard else law.isf(probability)


lines = ["case,tail,probability,value,log_density"]
for name, (law, sign) in CASES.items():
    for tail in ("lower", "upper"):
        for probability in (1e-12, 1e-6, 1e-3, 0.1, 0.5):
            lower = (tail == "lower") == (sign > 0)
            x = float(law.ppf(probability) if lower else upper_quantile(law, probability))
            lines.append(f"{name},{tail},{probability},{float(sign * x)!r},{float(law.logpdf(x))!r}")
pathlib.Path(__file__).with_suffix(".csv").write_text("\n".join(lines) + "\n")
