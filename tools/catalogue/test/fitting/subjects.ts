/** The families of the catalogue that have real parameters to fit, each with a member to draw data from. */
import { familyOf, intervalOf } from "@dist/core";
import { loadFamilies, PACKAGES } from "../../src/index";

/** Members to use in place of a figure's second curve, where that lies on an edge or takes many draws to tell apart. */
const MEMBERS = {
  SkewNormal: { location: 1, shape: 2 },
  Triangular: { min: 0, mode: 1.5, max: 4 },
  VonMises: { concentration: 4, location: 1 },
  GeneralizedExtremeValue: { location: 1, shape: 0.25 },
  NoncentralChiSquared: { df: 2, ncp: 4 },
};

/** Parameters that are held: these laws are slow, and a few draws cannot tell all of theirs apart. */
const HELD = {
  DoublyNoncentralF: ["df2", "ncp2"],
  DoublyNoncentralT: ["ncp2"],
  KPrime: ["df1", "df2", "b"],
  Stable: ["alpha", "beta"],
};

/** Their high-precision formulas are long sums or integrals, too slow to differentiate here. */
const COSTLY_GROUPS = ["Non-central", "Test statistics", "Sums and products"];

/** Whether a family is in one of those groups, or is as slow as they are. */
export const isCostlyFamily = ({ group, name }) => COSTLY_GROUPS.includes(group) || name === "Stable";

const pick = (record, names) => Object.fromEntries(names.map((name) => [name, record[name]]));

export const subjects = (await loadFamilies(process.env.FAMILY?.split(","))).flatMap((family) => {
  const Class = PACKAGES[family.package][family.name];
  const described = family.create ? {} : (familyOf(Class)?.params ?? {});
  const isReal = (name) => described[name] && !described[name].vector && intervalOf(described[name])?.whole !== true;
  if (!Object.keys(described).some(isReal)) return [];
  // The last curve of a law with arrays is the one that uses every parameter.
  const curve = family.plot.curves.at(Object.values(described).some(({ vector }) => vector) ? -1 : 1);
  const member = new Class(MEMBERS[family.name] ?? curve);
  const names = Object.keys(member.params);
  const real = names.filter((name) => isReal(name) && intervalOf(described[name]));
  const free = real.filter((name) => !HELD[family.name]?.includes(name));
  const held = names.filter((name) => !free.includes(name));
  return free.length > 0 ? [{ family, Class, member, free, fixed: pick(member.params, held) }] : [];
});

export const isClose = (got, want, tolerance, size = Math.abs(want)) => Math.abs(got - want) <= tolerance * size;

/** One of the `ways` for each parameter, such that together they move every quantile as `move` does; or nothing. */
export function findWays({ Class, member, free }, ways, move) {
  let choices = [{}];
  for (const name of free) choices = choices.flatMap((chosen) => ways.map((way) => ({ ...chosen, [name]: way })));
  return choices.find((chosen) => {
    const params = { ...member.params };
    for (const name of free) params[name] = chosen[name](params[name], 2);
    const moved = new Class(params, { domainError: "nan" });
    return [0.2, 0.9].every((p) => isClose(moved.cdf(move(member.quantile(p), 2)), p, 1e-12));
  });
}

export const [same, times, over, plus] = [(v) => v, (v, by) => v * by, (v, by) => v / by, (v, by) => v + by];
export const plusLog = (v, by) => v + Math.log(by);
