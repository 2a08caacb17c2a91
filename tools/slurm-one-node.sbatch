#!/usr/bin/env bash
# Runs an endemic command on one node of a Slurm cluster, over as many jobs as it takes:
#
#   sbatch --time=8:00:00 --mem=0 tools/slurm-one-node.sbatch run night.conf --out big
#
# ENDEMIC names the launcher (default: the one beside this script, else the one on the PATH).
#
# --exclusive grants a node's cores, and --mem=0 its memory. That is left to the command line, since
# sbatch would refuse a --mem-per-cpu beside it.
#
#SBATCH --job-name=endemic
#SBATCH --nodes=1
#SBATCH --exclusive
#SBATCH --requeue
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

"$endemic" --version # builds the jar if need be, before the time left is read
run_within_limit "$endemic" "$@" --workers "$SLURM_CPUS_ON_NODE"
requeue_or_exit
