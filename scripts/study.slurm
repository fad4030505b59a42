#!/usr/bin/env bash
# Runs a study on Slurm: an array of parts, then one job that gathers their results.
#
#   study.slurm PARTS MANIFEST --out DIR [--KEY VALUE]...
#
# Run it on the login node. It submits nothing if the manifest or an option is wrong. SeismoJ, the
# recordings and DIR must be on a file system that the nodes share. Set the partition, account or
# time limit with Slurm's own variables, as in SBATCH_PARTITION=short. The logs go to the current
# folder.
#SBATCH --cpus-per-task=2
#SBATCH --job-name=seismoj
set -euo pipefail

if [ "${1:-}" = --job ]; then
  seismoj=$2 parts=$3
  shift 3
  exec "$seismoj" study "$@" ${SLURM_ARRAY_TASK_ID:+--part "$SLURM_ARRAY_TASK_ID/$parts"}
fi

if [ $# -lt 4 ] || [[ ! $1 =~ ^[1-9][0-9]*$ ]]; then
  echo "usage: $0 PARTS MANIFEST --out DIR [--KEY VALUE]..." >&2
  exit 2
fi
parts=$1
shift
script=$(readlink -f "$0")
seismoj=$(dirname "$script")/seismoj
for word in "$@"; do
  case $word in --part | --part=* | --check | --check=*)
    echo "$0: leave out ${word%%=*}, which this script gives" >&2
    exit 2
    ;;
  esac
done
# In the project, this also builds once, before the jobs start.
"$seismoj" study --check true "$@"

array=$(sbatch --parsable --array="1-$parts" "$script" --job "$seismoj" "$parts" "$@")
# afterany: the last job also does whatever a part has left undone.
gather=$(sbatch --parsable --dependency="afterany:${array%%;*}" "$script" --job "$seismoj" "$parts" "$@")
echo "Submitted the parts as job $array, and the gathering as job $gather."
