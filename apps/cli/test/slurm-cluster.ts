import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { hostname, tmpdir } from "node:os";
import { join } from "node:path";
import { vi } from "vitest";

/** The daemons run as root only. */
export const canStartSlurm =
  process.getuid?.() === 0 &&
  ["slurmctld", "slurmd"].every((daemon) => spawnSync(daemon, ["-V"]).status === 0);

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  server.close();
  return port;
}

/** A private cluster of one node on 127.0.0.1, whose job arrays hold three tasks at most. */
export async function startSlurm() {
  const folder = mkdtempSync(join(tmpdir(), "gridloom-slurm-"));
  const host = hostname().split(".")[0];
  const env = { ...process.env, SLURM_CONF: join(folder, "slurm.conf") };
  writeFileSync(
    env.SLURM_CONF,
    `ClusterName=test
SlurmctldHost=${host}(127.0.0.1)
SlurmctldPort=${await freePort()}
SlurmdPort=${await freePort()}
SlurmUser=root
AuthType=auth/none
CredType=cred/none
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
SlurmdParameters=config_overrides
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_interval=1,sched_min_interval=0
ReturnToService=2
MaxArraySize=3
StateSaveLocation=${folder}
SlurmdSpoolDir=${folder}
SlurmctldPidFile=${folder}/controller.pid
SlurmdPidFile=${folder}/node.pid
SlurmctldLogFile=${folder}/controller.log
SlurmdLogFile=${folder}/node.log
NodeName=one NodeHostname=${host} NodeAddr=127.0.0.1 CPUs=2 RealMemory=4096
PartitionName=main Nodes=one Default=YES State=UP
PartitionName=paused Nodes=one State=DOWN
`,
  );
  const daemons = [
    spawn("slurmctld", ["-D"], { env, stdio: "ignore" }),
    spawn("slurmd", ["-D", "-N", "one"], { env, stdio: "ignore" }),
  ];
  const ended = Promise.all(daemons.map((daemon) => once(daemon, "exit")));
  const call = (program, ...args) => execFileSync(program, args, { env, encoding: "utf8", stdio: "pipe" });
  const stop = async () => {
    spawnSync("scancel", ["--me"], { env, timeout: 10_000 });
    for (const daemon of daemons) daemon.kill("SIGKILL");
    await ended;
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  };
  try {
    await vi.waitUntil(
      () =>
        spawnSync("sinfo", ["-h", "-p", "main", "-o", "%T"], { env, encoding: "utf8" }).stdout.trim() ===
        "idle",
      { timeout: 60_000, interval: 200 },
    );
  } catch (error) {
    await stop();
    throw error;
  }
  return { env, call, stop };
}
