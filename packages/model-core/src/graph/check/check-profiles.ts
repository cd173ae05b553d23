import { didYouMean, quote } from "@gridloom/diagnostics";
import { type ExpandedRow, groupBy } from "../model/model";
import type { Lookup } from "../system/lookup";
import { defaultOfProfile } from "../time/profile";
import { timeframeLengths } from "./check-time";
import { type Checker, listNames } from "./checker";

interface ProfileLink {
  readonly profile_name: string;
  readonly profile_type: string;
}

interface ProfileRow {
  readonly profile_name: string;
  readonly values: readonly number[];
}

function checkLength(checker: Checker, row: ProfileRow, length: number, whole: string): void {
  const { profile_name, values } = row;
  if (values.length === length) return;
  const message = `${quote(profile_name)} has ${values.length} values, but ${whole}.`;
  const finding = { code: "profile-length", column: "values", message };
  if (values.length < length) checker.error(row, finding);
  else checker.warning(row, { ...finding, message: `${message} The rest have no effect.` });
}

function checkShares(checker: Checker, { profile_type }: ProfileLink, row: ProfileRow): void {
  if (!["availability", "max_storage_level", "min_storage_level"].includes(profile_type)) return;
  const stray = row.values.findIndex((value) => value < 0 || value > 1);
  if (stray < 0) return;
  checker.warning(row, {
    code: "profile-range",
    column: "values",
    message: `Value ${stray + 1} of ${quote(row.profile_name)} is ${row.values[stray]}, but ${profile_type} is a share from 0 to 1.`,
  });
}

const MOST_SUGGESTIONS = 200;

/** `find` gives a link's values for each time that needs them, under that time's name. */
function checkLinks<L extends ProfileLink>(
  checker: Checker,
  links: readonly L[],
  profiles: readonly ProfileRow[],
  find: (link: L) => (readonly [when: string, row: ProfileRow | undefined])[],
): void {
  const names = new Set(profiles.map((row) => row.profile_name));
  let suggestions = 0;
  for (const link of links) {
    const found = find(link);
    for (const [, row] of found) if (row) checkShares(checker, link, row);
    const gap = found.find(([, row]) => !row);
    if (!gap) continue;
    const { profile_name: name, profile_type: type } = link;
    const known = names.has(name);
    const lacks = known ? `has no values for ${gap[0]}` : "is not a profile";
    checker.warning(link, {
      code: "unknown-profile",
      column: "profile_name",
      message: `${quote(name)} ${lacks}, so ${type} is ${defaultOfProfile(type)}${known ? " there" : ""}.`,
      hint: known || suggestions++ > MOST_SUGGESTIONS ? undefined : didYouMean(name, names),
    });
  }
}

function checkUse(checker: Checker, links: readonly ProfileLink[], profiles: readonly ProfileRow[]): void {
  const used = new Set(links.map((link) => link.profile_name));
  const unused = profiles.filter((row) => !used.has(row.profile_name));
  if (unused.length === 0) return;
  const message = `Nothing is linked to ${listNames(unused.map((row) => row.profile_name))}, so the values have no effect.`;
  checker.warning(unused[0], { code: "unused-profile", column: "profile_name", message });
}

function repPeriodLinks(checker: Checker, lookup: Lookup): void {
  const { assets_profiles, flows_profiles, profiles_rep_periods: profiles, rep_periods_data } = lookup.graph;
  const periods = groupBy(rep_periods_data, (row) => row.milestone_year);
  const inYear = (name: string, year: number): (readonly [string, ProfileRow | undefined])[] =>
    (periods.get(year) ?? []).map(({ rep_period }) => [
      `period ${rep_period}${periods.size > 1 ? ` of ${year}` : ""}`,
      lookup.find("profiles_rep_periods", name, year, rep_period),
    ]);
  const yearsOfUse = ({ asset, commission_year, profile_type }: ExpandedRow<"assets_profiles">): number[] =>
    profile_type === "availability"
      ? [...periods.keys()].filter((year) => lookup.find("asset_both", asset, year, commission_year))
      : [commission_year];
  checkLinks(checker, assets_profiles, profiles, (link) =>
    yearsOfUse(link).flatMap((year) => inYear(link.profile_name, year)),
  );
  checkLinks(checker, flows_profiles, profiles, (link) => inYear(link.profile_name, link.milestone_year));
  checkUse(checker, [...assets_profiles, ...flows_profiles], profiles);
  for (const link of assets_profiles.filter((row) => yearsOfUse(row).every((year) => !periods.has(year)))) {
    const written = checker.origins.get(link)?.[0].commission_year != null;
    const message = `${quote(link.asset)} takes no ${link.profile_type} from ${link.commission_year}, so the link has no effect.`;
    if (written) checker.warning(link, { code: "no-effect", column: "commission_year", message });
  }
}

export function checkProfiles(checker: Checker, lookup: Lookup): void {
  const { profiles_rep_periods, profiles_timeframe, assets_timeframe_profiles: links } = lookup.graph;
  const { assets_profiles, flows_profiles } = lookup.graph;
  const inUse = new Set([...assets_profiles, ...flows_profiles].map((link) => link.profile_name));
  for (const row of profiles_rep_periods.filter(({ profile_name }) => inUse.has(profile_name))) {
    const { num_timesteps } = lookup.get("rep_periods_data", row.milestone_year, row.rep_period);
    checkLength(checker, row, num_timesteps, `period ${row.rep_period} has ${num_timesteps} timesteps`);
  }
  repPeriodLinks(checker, lookup);

  const lengths = timeframeLengths(lookup.graph);
  const linked = new Set(links.map((link) => link.profile_name));
  for (const row of profiles_timeframe.filter(({ profile_name }) => linked.has(profile_name))) {
    const length = lengths.get(row.milestone_year)?.at(-1) ?? 0;
    checkLength(checker, row, length, `the timeframe has ${length} periods`);
  }
  checkLinks(checker, links, profiles_timeframe, ({ profile_name, milestone_year }) => [
    [`${milestone_year}`, lookup.find("profiles_timeframe", profile_name, milestone_year)],
  ]);
  checkUse(checker, links, profiles_timeframe);
}
