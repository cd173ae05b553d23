import { run } from "@gridloom/runner";

// Run in a process of its own, so that the peak memory is that of one input alone.
run(process.argv[2], { buildOnly: true }).then(({ solves: [{ columns }] }) => {
  console.log(JSON.stringify({ columns, megabytes: process.resourceUsage().maxRSS / 1024 }));
});
