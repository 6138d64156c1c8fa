/** A user's program for the testing toolkit, which loads WebAssembly and third-party code from where it is installed. */
import { DomainError as CoreDomainError } from "@dist/core";
import { DomainError, highPrecision, periodicParam, TestData, writeCsv } from "@dist/testing";
import * as plots from "@dist/testing/plot";

if (DomainError !== CoreDomainError) throw new Error("Expected one DomainError");
if (Object.keys(plots).length === 0) throw new Error("Expected the graphs");

highPrecision().then((hp) => {
  const csv: string = writeCsv(new TestData().insert((x) => hp(x).sqrt(), periodicParam(1, 5, 4)));
  if (!csv.includes("2,1.4142135623730950488016887242")) throw new Error(`Expected the root of 2 in ${csv}`);
});
