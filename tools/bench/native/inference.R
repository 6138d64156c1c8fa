# Times one expression. Arguments: the seconds to fill, the fewest runs, the seconds that excuse fewer, the setup, the
# expression, and the names of the data's files. It prints the least nanoseconds, and the expression's value.
args <- commandArgs(trailingOnly = TRUE)
limits <- as.numeric(args[1:3])
options(warn = -1)
scope <- new.env()
for (name in args[-(1:5)]) scope[[name]] <- readBin(name, "double", file.size(name) / 8)
invisible(eval(parse(text = args[4]), scope))
work <- parse(text = args[5])

times <- c()
while (sum(times) < limits[1] || (length(times) < limits[2] && sum(times) < limits[3])) {
  start <- as.numeric(Sys.time())
  answer <- eval(work, scope)
  times <- c(times, as.numeric(Sys.time()) - start)
}
cat(sprintf("%.17g", c(min(times) * 1e9, answer)), "\n")
