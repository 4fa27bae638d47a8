import { Command, InvalidArgumentError } from "commander";
import { OTHER_JOBS } from "./other-jobs.js";
import { CONTENDERS, JOBS } from "./plan.js";

function someOf(known) {
  return (list) => {
    const chosen = list.split(",");
    if (!chosen.every((name) => known.includes(name))) {
      throw new InvalidArgumentError(`Choose from ${known.join(",")}.`);
    }
    return known.filter((name) => chosen.includes(name));
  };
}

function atLeast(least) {
  return (text) => {
    if (!/^\d+$/.test(text) || Number(text) < least) {
      throw new InvalidArgumentError(`Give a whole number, ${least} or more.`);
    }
    return Number(text);
  };
}

export function readOptions() {
  const jobs = Object.keys({ ...JOBS, ...OTHER_JOBS });
  return new Command("npm run bench --")
    .description("Measures tagwright beside its peers on the pages of the package htmlparser-benchmark.")
    .option("--jobs <list>", "jobs, separated by commas", someOf(jobs), jobs)
    .option("--contenders <list>", "contenders, separated by commas", someOf(CONTENDERS), CONTENDERS)
    .option("--rounds <count>", "timed passes over the pages, for each job and contender", atLeast(1), 9)
    .option("--warm-up <count>", "untimed passes before those", atLeast(0), 3)
    .option("--profile", "write CONTENDER.cpuprofile into the current folder")
    .addHelpText(
      "after",
      "\nThe options but --jobs are for the parsing jobs. The others have their own contenders and rounds.",
    )
    .parse()
    .opts();
}
