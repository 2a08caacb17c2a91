# shellcheck shell=bash
# What the two batch scripts share. They find this file beside the launcher.
#
#   ENDEMIC_MARGIN   the seconds kept for the last checkpoint before the job's time limit
#                    (default: 300, or a quarter of the time if that is less)

# Prints the seconds for which endemic may run, or nothing if the job has no time limit.
seconds_to_run() {
  local left seconds
  left=$(squeue --noheader --jobs="$SLURM_JOB_ID" --format='%A %L' | sed -n "s/^$SLURM_JOB_ID //p")
  if [[ $left == UNLIMITED || $left == NOT_SET ]]; then return; fi
  if [[ ! $left =~ ^((([0-9]+)-)?([0-9]+):)?([0-9]+):([0-9]+)$ ]]; then
    echo "endemic: squeue does not tell the time left to job $SLURM_JOB_ID: '$left'" >&2
    return 1
  fi
  local part=("${BASH_REMATCH[@]}")
  seconds=$((((10#0${part[3]} * 24 + 10#0${part[4]}) * 60 + 10#${part[5]}) * 60 + 10#${part[6]}))
  seconds=$((seconds - ${ENDEMIC_MARGIN:-$((seconds < 1200 ? seconds / 4 : 300))}))
  echo $((seconds > 0 ? seconds : 1))
}

# Runs a launcher with its arguments on the job's cores until the job's time is nearly up. Sets
# `status` to its exit status, and `signalled` if Slurm has ended the job.
run_within_limit() {
  local seconds
  seconds=$(seconds_to_run)
  "$@" ${seconds:+--max-time "${seconds}s"} &
  run=$!
  # Slurm kills whatever outlives this script, so the script waits for the checkpoint.
  trap 'signalled=1; kill -TERM "$run" 2>/dev/null || true' TERM
  while kill -0 "$run" 2>/dev/null; do wait "$run" || true; done
  wait "$run" && status=0 || status=$?
}

# Exits as the run did, and first puts the job back in the queue if the run ran out of time. A
# cancelled job stays cancelled, and Slurm itself requeues one that it has preempted.
requeue_or_exit() {
  if ((status == 75)) && [[ -z ${signalled:-} ]]; then
    scontrol requeue "$SLURM_JOB_ID"
  fi
  exit "$status"
}

# Not every site confines jobs to their memory, and Java would then take most of the node's.
if [[ -z ${ENDEMIC_HEAP:-} && ${SLURM_MEM_PER_NODE:-0} -gt 0 ]]; then
  export ENDEMIC_HEAP=$((SLURM_MEM_PER_NODE * 8 / 10))m
fi
