#!/usr/bin/env bash
# Runs an endemic command on several nodes of a Slurm cluster, over as many jobs as it takes. The
# first node coordinates and works, and the others work:
#
#   sbatch --nodes=8 --time=8:00:00 tools/slurm-many-nodes.sbatch run night.conf --out big
#
#   ENDEMIC        the launcher, on every node (default: the one beside this script, else on the PATH)
#   ENDEMIC_PORT   the coordinator's port (default: one from 20000 to 29999, by the job's number)
#
#SBATCH --job-name=endemic
#SBATCH --nodes=2
#SBATCH --exclusive
#SBATCH --requeue
#SBATCH --no-kill
#SBATCH --open-mode=append
set -euo pipefail

# Slurm runs a copy of this script.
submitted=$(scontrol show job "$SLURM_JOB_ID" | sed -n 's/^ *Command=\([^ ]*\).*/\1/p;T;q')
endemic=${ENDEMIC:-$(PATH=$(dirname "$submitted"):$PATH command -v endemic || echo endemic)}
# shellcheck source=tools/slurm-common.sh
source "$(dirname "$(readlink -f "$endemic")")/slurm-common.sh"

host=$(scontrol show node "$SLURMD_NODENAME" | sed -n 's/.*NodeAddr=\([^ ]*\).*/\1/p')
address=$host:${ENDEMIC_PORT:-$((20000 + SLURM_JOB_ID % 10000))}

# Each job has credentials of its own. They reach the other nodes through srun's standard input.
secrets=$(mktemp -d)
trap 'rm -rf "$secrets"' EXIT
"$endemic" credentials "$secrets/job.pem" 2>"$secrets/log" || { cat "$secrets/log" >&2; exit 1; }

# shellcheck disable=SC2317 # srun calls it
work() {
  copy=$(mktemp)
  trap 'rm -f "$copy"' EXIT
  trap : TERM # the worker gets the signal too, and is waited for
  cat >"$copy"
  "$1" worker --join "$2" --credentials "$copy" --workers "$SLURM_CPUS_ON_NODE"
}

others=$((SLURM_JOB_NUM_NODES - 1))
if ((others > 0)); then
  # Neither a worker that fails nor a node that does ends the other workers.
  srun --nodes="$others" --ntasks="$others" --ntasks-per-node=1 --exclude="$SLURMD_NODENAME" \
    --whole --cpu-bind=none --no-kill --kill-on-bad-exit=0 --wait=0 --input=all --label \
    bash -c "$(declare -f work); work \"\$@\"" bash "$endemic" "$address" <"$secrets/job.pem" &
fi

run_within_limit "$endemic" "$@" --workers "$SLURM_CPUS_ON_NODE" \
  --listen "$address" --credentials "$secrets/job.pem"
sleep 3 # for the workers to exit and clear up
requeue_or_exit
