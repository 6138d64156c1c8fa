export { dwilcox, MannWhitney, type MannWhitneyParams, pwilcox, qwilcox, rwilcox } from "./mann-whitney";
export { dsignrank, psignrank, qsignrank, rsignrank, SignedRank, type SignedRankParams } from "./signed-rank";
