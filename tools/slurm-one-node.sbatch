#!/usr/bin/env bash
# Runs an endemic command on one node of a Slurm cluster, over as many jobs as it takes:
#
#   sbatch --time=8:00:00 tools/slurm-one-node.sbatch run night.conf --out big
#
# ENDEMIC names the launcher (default: the one beside this script, else the one on the PATH).
#
#SBATCH --job-name=endemic
#SBATCH --nodes=1
#SBATCH --exclusive
#SBATCH --requeue
#SBATCH --open-mode=append
set -euo pipefail

# Slurm runs a copy of this script.
submitted=$(scontrol show job "$SLURM_JOB_ID" | sed -n 's/^ *Command=\([^ ]*\).*/\1/p;T;q')
endemic=${ENDEMIC:-$(PATH=$(dirname "$submitted"):$PATH command -v endemic || echo endemic)}
# shellcheck source=tools/slurm-common.sh
source "$(dirname "$(readlink -f "$endemic")")/slurm-common.sh"

"$endemic" --version # builds the jar if need be, before the time left is read
run_within_limit "$endemic" "$@" --workers "$SLURM_CPUS_ON_NODE"
requeue_or_exit
