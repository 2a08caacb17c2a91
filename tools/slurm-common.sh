# shellcheck shell=bash disable=SC2154
# What the two batch scripts share. They set `job_id` to the job, or to its own task of an array.
#
#   ENDEMIC_MARGIN   the seconds kept for the last checkpoint before the job's time limit
#                    (default: 300, or a quarter of the time if that is less)

# Runs a Slurm command up to so many times, since a busy controller lets some of them time out.
persistently() {
  local tries=$1
  shift
  until "$@"; do
    ((--tries > 0)) || return 1
    sleep 10
  done
}

# Prints a field of a job or a node, as in: slurm_field node n17 NodeAddr
slurm_field() {
  persistently 30 scontrol --oneliner show "$1" "$2" | sed -n "1s/.* $3=\([^ ]*\).*/\1/p"
}

# The launcher takes its heap from SLURM_MEM_PER_NODE or SLURM_MEM_PER_CPU. Where neither is set, the
# job's record has the site's default.
export_memory() {
  local unit size
  for unit in Node CPU; do
    if [[ -n ${SLURM_MEM_PER_NODE:-}${SLURM_MEM_PER_CPU:-} ]]; then break; fi
    size=$(slurm_field job "$job_id" "MinMemory$unit" || true)
    if [[ $size =~ ^[1-9][0-9.]*[MGT]$ ]]; then
      export "SLURM_MEM_PER_${unit^^}=$(($(LC_ALL=C numfmt --from=iec "$size") >> 20))"
    fi
  done
  if ((${SLURM_MEM_PER_NODE:-0} + ${SLURM_MEM_PER_CPU:-0} > 0)); then
    echo "endemic: this job has ${SLURM_MEM_PER_NODE:-$((SLURM_MEM_PER_CPU * SLURM_CPUS_ON_NODE))} MB on this node; sbatch --mem=0 asks for all of its memory" >&2
  fi
}

# Prints the seconds for which endemic may run, or nothing if the job has no time limit.
seconds_to_run() {
  local left seconds
  left=$(squeue --noheader --jobs="$job_id" --format=%L) || true
  if [[ $left == UNLIMITED || $left == NOT_SET ]]; then return; fi
  if [[ ! $left =~ ^((([0-9]+)-)?([0-9]+):)?([0-9]+):([0-9]+)$ ]]; then
    echo "endemic: squeue does not tell the time left to job $job_id: '$left'" >&2
    return 1
  fi
  local part=("${BASH_REMATCH[@]}")
  seconds=$((((10#0${part[3]} * 24 + 10#0${part[4]}) * 60 + 10#${part[5]}) * 60 + 10#${part[6]}))
  seconds=$((seconds - ${ENDEMIC_MARGIN:-$((seconds < 1200 ? seconds / 4 : 300))}))
  echo $((seconds > 0 ? seconds : 1))
}

# Asks for the time left until squeue answers, and tells this script when it is up.
alarm() {
  local seconds
  until seconds=$(seconds_to_run); do sleep 10; done
  if [[ -n $seconds ]]; then
    sleep "$seconds"
    kill -ALRM $$
  fi
}

# Runs a launcher with its arguments on the job's cores until the job's time is nearly up. Sets
# `status` to its exit status, and `signalled` if Slurm has ended the job.
run_within_limit() {
  local seconds late=
  seconds=$(seconds_to_run) || late=1
  "$@" ${seconds:+--max-time "${seconds}s"} &
  run=$!
  # Slurm kills whatever outlives this script, so the script waits for the checkpoint.
  trap 'signalled=1; kill -TERM "$run" 2>/dev/null || true' TERM
  trap 'kill -TERM "$run" 2>/dev/null || true' ALRM
  if [[ -n $late ]]; then
    alarm &
    late=$!
  fi
  while kill -0 "$run" 2>/dev/null; do wait "$run" || true; done
  wait "$run" && status=0 || status=$?
  if [[ -n $late ]]; then kill "$late" 2>/dev/null || true; fi
}

# Exits as the run did, and first puts the job back in the queue if the run ran out of time. A
# cancelled job stays cancelled, and Slurm itself requeues one that it has preempted.
requeue_or_exit() {
  if ((status == 75)) && ! persistently 30 requeue_unless_signalled; then
    echo "endemic: the job cannot be requeued; its work is saved, so submit it again" >&2
  fi
  exit "$status"
}

requeue_unless_signalled() {
  [[ -n ${signalled:-} ]] || scontrol requeue "$job_id"
}
