"""Speed against fair peers, and the instances with known optima. docs/benchmarks.md describes both."""
