"""Writes tests.csv and shocks.csv with statsmodels. Run it from the repository's root."""
import numpy as np
import pandas as pd
import statsmodels.api as sm
from statsmodels.stats import diagnostic
from statsmodels.tsa.stattools import acf, adfuller, coint

HERE = "src/test/resources/reference/system/"
data = pd.read_csv("sample-data/us-quarterly.csv", index_col=0)
c, y, r = np.log(data.PCECC96), np.log(data.DPIC96), data.TB3MS
terms = pd.concat([c, c * 0 + 1, c.shift(), y, r, c.shift(2), y.shift(), r.shift()], axis=1).loc["1960Q1":"2007Q4"].values
left, x = terms[:, 0], terms[:, 1:5]
fit = sm.OLS(left, x).fit()
rows = []


def added(name, more):
    f, _, count = sm.OLS(left, np.column_stack([x, more])).fit().compare_f_test(fit)
    rows.append((name, f * count, count, np.nan))


added("lags", terms[:, 5:])
added("trend", np.arange(len(left)))
white = diagnostic.het_white(fit.resid, x)
rows.append(("white", white[0], 9, white[1]))
arch = diagnostic.het_arch(fit.resid, nlags=4)
rows.append(("arch", arch[0], 4, arch[1]))
wald = fit.wald_test(([[0, 1, 1, 0], [0, 0, 0, 1]], [1, 0]), use_f=False, scalar=True)
rows.append(("wald", wald.statistic, 2, wald.pvalue))
levels = [left, x[:, 2]] + ([x[:, 3]] if adfuller(x[:, 3])[1] >= 0.05 else [])
tau, p, _ = coint(levels[0], np.column_stack(levels[1:]))
rows.append(("engle-granger", tau, len(levels), p))
for name, series, trend in ("adf", data.UNRATE, "c"), ("adf-trend", np.log(data.GDPC1), "ct"):
    tau, p, lags = adfuller(series.dropna(), regression=trend)[:3]
    rows.append((name, tau, lags, p))
rows.append(("autocorrelation", acf(fit.resid, nlags=3)[3], 3, np.nan))
surprises = np.array([
    (left[t] - x[t] @ inverse @ left[:t]) / np.sqrt(1 + np.sum((x[t] @ inverse) ** 2))
    for t in range(4, len(left)) for inverse in [np.linalg.pinv(x[:t])]])
rows.append(("cusum", surprises.sum() / surprises.std(ddof=1), len(surprises), np.nan))
half = sm.OLS(left[:100], x[:100]).fit()
rows.append(("recursive", half.params[2], 100, half.bse[2]))
pd.DataFrame(rows, columns=["test", "statistic", "df", "p"]).to_csv(HERE + "tests.csv", index=False)

items = pd.concat([data.TB3MS, 400 * np.log(data.GDPC1).diff(), data.UNRATE], axis=1).loc["1959Q3":"2007Q4"]
var = sm.tsa.VAR(items.values).fit(2)
responses = var.ma_rep(7) @ np.linalg.cholesky(var.sigma_u_mle)
shares = var.fevd(8).decomp
pd.DataFrame(
    [(variable, shock, h + 1, responses[h, i, k], shares[i, h, k])
     for i, variable in enumerate(["tb3ms", "400*dlog(gdpc1)", "unrate"])
     for k, shock in enumerate(["tb3ms", "gdpc1", "unrate"]) for h in (0, 1, 7)],
    columns=["variable", "shock", "period", "value", "share"]).to_csv(HERE + "shocks.csv", index=False)
