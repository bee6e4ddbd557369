# Bash completion for rapidtree. Flags and dialects come from the command's own help.
_rapidtree() {
  local program=${COMP_WORDS[0]} command=${COMP_WORDS[1]} word=${COMP_WORDS[COMP_CWORD]}
  local before=${COMP_WORDS[COMP_CWORD - 1]} choices='' i
  COMPREPLY=()
  for ((i = 1; i < COMP_CWORD; i++)); do
    [[ ${COMP_WORDS[i]} != -- ]] || return 0
  done
  case $before in
    --dialect | --from | --to)
      choices=$("$program" help "${COMP_WORDS[2]}" 2>/dev/null | sed -n 's/^Dialects.*://p')
      choices=${choices:-sexpr prefix dot}
      ;;
    --distribution) choices='uniform bst swarm cover' ;;
    --format) choices='text jsonl' ;;
    --over) choices='reals integers' ;;
    --sampler)
      choices='binomial table alonso dulucq-penaud remy arnold-sleep atkinson-sack martin-orr
        johnsen zerling foata-zeilberger'
      ;;
    *)
      if ((COMP_CWORD == 1)); then
        choices='generate count enumerate convert check reduce answer coverage describe help'
        [[ $word != -* ]] || choices='--help --version'
      elif [[ $word == -* ]]; then
        choices=$({ "$program" "$command" --help; "$program" help "${COMP_WORDS[2]}"; } 2>/dev/null |
          sed -nE 's/^  (-.,)?(--[a-z-]+).*/\2/p')
      elif ((COMP_CWORD == 2)); then
        choices='regex ltl arith binary motzkin schroeder dyck-prefix motzkin-prefix injection degrees'
      fi
      ;;
  esac
  mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}
complete -o default -F _rapidtree rapidtree
