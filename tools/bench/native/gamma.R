# Times R's gamma functions. Arguments: seconds a job, values to print, then (function, shape, scale, file) for each job.
args <- commandArgs(trailingOnly = TRUE)
if (length(args) == 0) {
  cat(format(getRversion()))
  quit()
}

functions <- list(pdf = dgamma, cdf = pgamma, quantile = qgamma)
now <- function() as.numeric(Sys.time())

for (i in seq(3, length(args), by = 4)) {
  f <- functions[[args[i]]]
  shape <- as.numeric(args[i + 1])
  scale <- as.numeric(args[i + 2])
  x <- readBin(args[i + 3], "double", file.size(args[i + 3]) / 8)
  times <- c()
  while (length(times) < 3 || sum(times) < as.numeric(args[1])) {
    start <- now()
    values <- f(x, shape, scale = scale)
    times <- c(times, now() - start)
  }
  cat(sprintf("%.17g", c(min(times) / length(x) * 1e9, head(values, as.numeric(args[2])))), "\n")
}
