# Defines `answer`, which the generated script calls for each case. It prints the data and R's result as a line of JSON.
# Numbers are written as text with 17 digits, since JSON has no NaN or infinity.
options(warn = -1)

json <- function(value, is_data) {
  joined <- function(parts) paste(parts, collapse = ",")
  if (is.null(value)) return("null")
  if (length(dim(value)) == 2 && !is.list(value)) value <- lapply(seq_len(nrow(value)), function(i) value[i, ])
  if (!is.list(value)) {
    numbers <- joined(sprintf('"%.17g"', as.double(value)))
    return(if (length(value) == 1 && !is_data) numbers else sprintf("[%s]", numbers))
  }
  members <- vapply(value, json, "", is_data)
  if (is_data || is.null(names(value))) sprintf("[%s]", joined(members)) else record(members)
}

record <- function(members) sprintf("{%s}", paste(sprintf('"%s":%s', names(members), members), collapse = ","))

# The fields of an htest under our names.
fields <- function(test, ...) {
  known <- list(
    statistic = test$statistic, df = test$parameter, pValue = test$p.value, standardError = test$stderr,
    estimate = if (length(test$estimate) == 1) test$estimate, confidenceInterval = test$conf.int
  )
  modifyList(Filter(Negate(is.null), known), list(...))
}

answer <- function(data, call) {
  set.seed(1)
  result <- eval(substitute(call), data, globalenv())
  cat(record(c(data = record(vapply(data, json, "", TRUE)), result = json(result, FALSE))), "\n", sep = "")
}
