# Times R's functions. Arguments: the seconds for each job, then the jobs, each as "name,result file,input file,...".
# It prints the least nanoseconds a value for each job. Without arguments, it prints R's version.
args <- commandArgs(trailingOnly = TRUE)
if (length(args) == 0) {
  cat(format(getRversion()))
  quit()
}

functions <- list(
  dgamma = function(x, shape, scale) dgamma(x, shape, scale = scale),
  pgamma = function(x, shape, scale) pgamma(x, shape, scale = scale),
  qgamma = function(p, shape, scale) qgamma(p, shape, scale = scale),
  "log dnorm" = function(x, mean, sd) dnorm(x, mean, sd, log = TRUE),
  "log dgamma" = function(x, shape, scale) dgamma(x, shape, scale = scale, log = TRUE),
  "log dbeta" = function(x, a, b) dbeta(x, a, b, log = TRUE),
  "log dpois" = function(k, mean) dpois(k, mean, log = TRUE),
  "log dbinom" = function(k, n, p) dbinom(k, n, p, log = TRUE),
  "log dnbinom" = function(k, size, p) dnbinom(k, size, p, log = TRUE),
  pnorm = pnorm,
  pt = pt,
  pchisq = pchisq,
  pbeta = pbeta,
  pbinom = pbinom,
  qbeta = qbeta,
  qt = qt,
  rnorm = function(mean, sd) rnorm(length(mean), mean, sd),
  rgamma = function(shape, scale) rgamma(length(shape), shape, scale = scale),
  rpois = function(mean) rpois(length(mean), mean),
  rbinom = function(n, p) rbinom(length(n), n, p)
)
now <- function() as.numeric(Sys.time())
set.seed(1)

for (job in strsplit(args[-1], ",")) {
  f <- functions[[job[1]]]
  columns <- lapply(job[-(1:2)], function(file) readBin(file, "double", file.size(file) / 8))
  times <- c()
  while (length(times) < 3 || sum(times) < as.numeric(args[1])) {
    start <- now()
    values <- do.call(f, columns)
    times <- c(times, now() - start)
  }
  writeBin(as.double(values), job[2])
  cat(min(times) / length(values) * 1e9, "\n")
}
