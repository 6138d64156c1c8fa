# Answers the calls in one file, a line each, into another. R cannot interrupt its own C loops, so a forked child does
# the work. If it stalls or dies, the rest of that run of calls (one function, one set of parameters) "hangs".
files <- commandArgs(trailingOnly = TRUE)
lines <- strsplit(readLines(files[1]), "\t", fixed = TRUE)
runs <- vapply(lines, `[`, "", 1)
patience <- 1 # second without an answer

answer <- function(text) {
  if (startsWith(text, "r")) set.seed(1)
  value <- tryCatch(as.double(eval(str2lang(text))), error = function(error) NULL)
  if (is.null(value)) "throws" else if (anyNA(value)) "NaN" else if (any(value != value[1])) "varies" else sprintf("%.17g", value[1])
}

answer_from <- function(first) {
  options(warn = -1)
  out <- file(files[2], "a")
  for (line in lines[first:length(lines)]) {
    writeLines(answer(line[2]), out)
    flush(out)
  }
}

invisible(file.create(files[2]))
done <- 0
while (done < length(lines)) {
  child <- parallel::mcparallel(answer_from(done + 1))
  repeat {
    size <- file.size(files[2])
    if (!is.null(suppressWarnings(parallel::mccollect(child, wait = FALSE, timeout = patience)))) break
    if (file.size(files[2]) == size) {
      tools::pskill(child$pid, tools::SIGKILL)
      suppressWarnings(parallel::mccollect(child))
      break
    }
  }
  done <- length(readLines(files[2]))
  if (done == length(lines)) break
  skipped <- rle(runs[(done + 1):length(runs)])$lengths[1]
  cat(strrep("hangs\n", skipped), file = files[2], append = TRUE)
  done <- done + skipped
}
