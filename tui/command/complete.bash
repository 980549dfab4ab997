# Completion for pivotlab. In ~/.bashrc: eval "$(pivotlab completion bash)"
_pivotlab() {
  local line
  COMPREPLY=()
  while IFS= read -r line; do
    if [[ $line == :files ]]; then
      # With nothing else to offer, bash falls back to files by itself.
      ((${#COMPREPLY[@]})) || { compopt -o default 2>/dev/null && return; }
      compopt -o filenames 2>/dev/null
      while IFS= read -r line; do COMPREPLY+=("$line"); done < <(compgen -f -- "$2")
    else
      COMPREPLY+=("$line")
    fi
  done < <("${1/#\~/$HOME}" completion bash -- "${COMP_WORDS[@]:1:COMP_CWORD-1}" "$2" 2>/dev/null)
}
complete -F _pivotlab pivotlab
type compopt >/dev/null 2>&1 || complete -o filenames -F _pivotlab pivotlab # bash 3
