"""A real single-node Slurm that listens on loopback only."""

import os
import shutil
import socket
import subprocess
import tempfile
from contextlib import ExitStack, contextmanager
from pathlib import Path

import pytest

from harness import wait_until

CONFIG = """
ClusterName=hmx
SlurmctldHost=localhost(127.0.0.1)
SlurmctldPort={ports[0]}
SlurmdPort={ports[1]}
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
AuthInfo=socket={home}/munge.socket
SlurmUser=root
StateSaveLocation={home}/state
SlurmdSpoolDir={home}/spool
SlurmctldPidFile={home}/slurmctld.pid
SlurmdPidFile={home}/slurmd.pid
ProctrackType=proctrack/linuxproc
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_interval=1
SlurmdParameters=config_overrides
NodeName=localhost NodeAddr=127.0.0.1 CPUs=2
PartitionName=all Nodes=ALL Default=YES
"""
ACCOUNTING = """
AccountingStorageType=accounting_storage/slurmdbd
AccountingStorageHost=127.0.0.1
AccountingStoragePort={ports[2]}
AccountingStoragePass={home}/munge.socket
AccountingStorageEnforce=limits
"""
DATABASE = """
AuthInfo=socket={home}/munge.socket
DbdHost=localhost
DbdPort={ports[2]}
CommunicationParameters=NoInAddrAny
PidFile={home}/slurmdbd.pid
StorageType=accounting_storage/mysql
StorageHost=127.0.0.1
StoragePort={ports[3]}
StorageUser=root
"""


def output(*command):
    return subprocess.run(command, capture_output=True, text=True).stdout


def queue():
    return output("squeue", "--noheader", "--array").splitlines()


def account(*arguments):
    """Whether sacctmgr made the change."""
    return subprocess.run(["sacctmgr", "--immediate", *arguments], capture_output=True).returncode == 0


def free_ports():
    with ExitStack() as held:
        return [held.enter_context(socket.create_server(("127.0.0.1", 0))).getsockname()[1] for _ in range(4)]


def start_slurm_daemon(name):
    # Slurm binds to the address of the host's name, so it gets a name of its own.
    return subprocess.Popen(["unshare", "--uts", "sh", "-c", f"hostname localhost && exec {name} -D"])


def start_accounting(home, ports, daemons):
    subprocess.run(["mariadb-install-db", "--no-defaults", "--user=root", f"--datadir={home}/database"], check=True)
    server = ["mariadbd", "--no-defaults", "--user=root", "--skip-grant-tables", "--bind-address=127.0.0.1"]
    daemons.append(subprocess.Popen([*server, f"--port={ports[3]}", f"--datadir={home}/database", f"--socket={home}/database.socket"]))
    wait_until(Path(home, "database.socket").exists, daemons[-1])
    Path(home, "slurmdbd.conf").touch(0o600)
    Path(home, "slurmdbd.conf").write_text(DATABASE.format(home=home, ports=ports))
    daemons.append(start_slurm_daemon("slurmdbd"))
    wait_until(lambda: account("add", "cluster", "hmx"), daemons[-1])


@contextmanager
def running(settings="", accounting=False):
    for program in "munged", "slurmctld", "slurmd", "sbatch":
        if not shutil.which(program):
            pytest.skip(f"{program} is not installed")
    daemons, ports = [], free_ports()
    with tempfile.TemporaryDirectory() as home, pytest.MonkeyPatch.context() as patch:
        os.chmod(home, 0o755)
        key = Path(home, "munge.key")
        key.touch(0o600)
        key.write_bytes(os.urandom(128))
        Path(home, "slurm.conf").write_text((CONFIG + settings + ACCOUNTING * accounting).format(home=home, ports=ports))
        patch.setenv("SLURM_CONF", f"{home}/slurm.conf")
        try:
            files = [f"--{name}-file={home}/munge.{name}" for name in ("key", "pid", "seed")]
            daemons.append(subprocess.Popen(["munged", "--foreground", f"--socket={home}/munge.socket", *files]))
            wait_until(Path(home, "munge.socket").exists)
            if accounting:
                start_accounting(home, ports, daemons)
            daemons += map(start_slurm_daemon, ["slurmctld", "slurmd"])
            wait_until(lambda: output("sinfo", "--noheader", "--format=%t").strip() == "idle")
            sockets = output("ss", "--no-header", "--listening", "--tcp", "--numeric", "--processes").splitlines()
            addresses = [line.split()[3] for line in sockets if any(f"pid={daemon.pid}," in line for daemon in daemons)]
            assert [address.split(":")[0] for address in addresses] == ["127.0.0.1"] * (4 if accounting else 2)
            yield
            output("scancel", "--user=root")
            wait_until(lambda: not queue())
        finally:
            for daemon in reversed(daemons):
                daemon.terminate()
                daemon.wait()
