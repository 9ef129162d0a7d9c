import numpy as np
import pytest

from seismic_bedrock.core.numerics import cauchy_weight, robust_sd


def test_robust_sd_is_that_of_gaussian_errors_whatever_a_few_outliers_do():
    errors = np.random.default_rng(0).normal(0, [[2], [5]], (2, 40_000))
    errors[:, :200], errors[:, 200] = 1e6, np.nan
    assert robust_sd(errors, axis=1) == pytest.approx([2, 5], rel=0.02)


def test_the_cauchy_weight_is_the_slope_of_its_loss_over_the_residual():
    residual, step = np.array([0.3, 1, 4]), 1e-6
    slope = (np.log1p((residual + step) ** 2) - np.log1p((residual - step) ** 2)) / (2 * step)
    assert cauchy_weight(residual) == pytest.approx(slope / (2 * residual))
