# A peer of solve.py: quantreg's preprocessed interior-point method.
# Takes FILE ROWS COLUMNS; prints seconds and the optimum.
suppressMessages(library(quantreg))
args <- commandArgs(trailingOnly = TRUE)
m <- as.integer(args[2])
n <- as.integer(args[3])
data <- matrix(readBin(args[1], "double", m * (n + 1), endian = "big"), m, byrow = TRUE)
x <- data[, 1:n]
y <- data[, n + 1]
cat("loaded\n")
flush(stdout())
# The method subsamples at random, so take the median of three runs.
set.seed(1)
seconds <- numeric(3)
for (run in 1:3) {
  seconds[run] <- system.time(fit <- suppressWarnings(rq.fit(x, y, tau = 0.5, method = "pfn")))[["elapsed"]]
}
cat(sprintf("%.4f %.17g\n", median(seconds), sum(abs(y - x %*% fit$coefficients))))
