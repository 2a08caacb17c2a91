#!/usr/bin/env bash
# Runs an endemic command on several nodes of a Slurm cluster, over as many jobs as it takes. The
# first node coordinates and works, and the others work:
#
#   sbatch --nodes=8 --time=8:00:00 --mem=0 tools/slurm-many-nodes.sbatch run night.conf --out big
#
#   ENDEMIC        the launcher, on every node (default: the one beside this script, else on the PATH)
#   ENDEMIC_HOST   the coordinator's address (default: the one by which the other nodes reach it)
#   ENDEMIC_PORT   the coordinator's port (default: one from 20000 to 29999, by the job's number)
#
# --exclusive grants a node's cores, and --mem=0 its memory. That is left to the command line, since
# sbatch would refuse a --mem-per-cpu beside it.
#
#SBATCH --job-name=endemic
#SBATCH --nodes=2
#SBATCH --exclusive
#SBATCH --requeue
#SBATCH --no-kill
#SBATCH --open-mode=append
set -euo pipefail

# One task of an array has the array's number as its SLURM_JOB_ID, which to Slurm means all tasks.
job_id=${SLURM_ARRAY_JOB_ID:-$SLURM_JOB_ID}${SLURM_ARRAY_TASK_ID:+_$SLURM_ARRAY_TASK_ID}

# Slurm runs a copy of this script.
for _ in {1..30}; do if job=$(scontrol show job "$job_id"); then break; fi; sleep 10; done
submitted=$(sed -n 's/^ *Command=\([^ ]*\).*/\1/p;T;q' <<<"$job")
endemic=${ENDEMIC:-$(PATH=$(dirname "$submitted"):$PATH command -v endemic || echo endemic)}
# shellcheck source=tools/slurm-common.sh
source "$(dirname "$(readlink -f "$endemic")")/../tools/slurm-common.sh"
export_memory

address_of() {
  getent ahosts "$(slurm_field node "$1" NodeAddr)" | sed -n '1s/ .*//p'
}

is_loopback() { [[ $1 == 127.* || $1 == ::1 ]]; }

# A node often knows its own name as 127.0.1.1. Its route to another node then shows its address.
own_address() {
  local own peer
  own=$(address_of "$SLURMD_NODENAME" || true)
  if ((others > 0)) && { [[ -z $own ]] || is_loopback "$own"; }; then
    peer=$(persistently 30 scontrol show hostnames "$SLURM_JOB_NODELIST" | grep -vxF "$SLURMD_NODENAME" | sed -n 1p)
    peer=$(address_of "$peer" || true)
    if ! is_loopback "$peer"; then
      own=$(PATH=$PATH:/usr/sbin:/sbin ip -o route get "$peer" | sed -n 's/.* src \([^ ]*\).*/\1/p' || true)
    fi
  fi
  [[ $own == *:* ]] && echo "[$own]" || echo "$own"
}

others=$((SLURM_JOB_NUM_NODES - 1))
host=${ENDEMIC_HOST:-$(own_address)}
if [[ -z $host ]]; then
  echo "endemic: no address of $SLURMD_NODENAME is found that other nodes can reach; set ENDEMIC_HOST" >&2
  exit 1
fi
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
  status=$?
  if ((status == 1 || status == 2)); then echo "gave up"; fi
  return "$status"
}

# Neither a worker that fails nor a node that does ends the other workers. If all workers give up,
# they would in the next job too, so the run is stopped and the nodes are handed back.
run_workers() {
  local failed
  failed=$(srun --nodes="$others" --ntasks="$others" --ntasks-per-node=1 --exclude="$SLURMD_NODENAME" \
    --whole --cpu-bind=none --no-kill --kill-on-bad-exit=0 --wait=0 --input=all --label \
    bash -c "$(declare -f work); work \"\$@\"" bash "$endemic" "$address" <"$secrets/job.pem" |
    grep -c 'gave up$' || true)
  if ((failed == others)); then kill -USR1 $$; fi
}

trap 'deserted=1; kill -TERM "${run:-}" 2>/dev/null || true' USR1
if ((others > 0)); then run_workers & fi

run_within_limit "$endemic" "$@" --workers "$SLURM_CPUS_ON_NODE" \
  --listen "$address" --credentials "$secrets/job.pem"
sleep 3 # for the workers to exit and clear up
if [[ -n ${deserted:-} ]] && ((status != 0)); then
  echo "endemic: all workers gave up on $address, so the job is not requeued; mend the cause above (ENDEMIC_HOST sets the address), and submit it again" >&2
  exit 1
fi
requeue_or_exit
