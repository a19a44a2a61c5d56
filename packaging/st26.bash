# Completion for st26. The options and the rule ids come from the program itself.
_st26() {
    local word=${COMP_WORDS[COMP_CWORD]} choices=
    case ${COMP_WORDS[COMP_CWORD - 1]} in
    --format) choices='text json html' ;;
    --profile) choices='wipo us exchange' ;;
    --moltype) choices='DNA RNA AA' ;;
    --notation) choices='prefix suffix lowercase ionis plain d-amino' ;;
    --rule | rules) choices=$("$1" rules | grep -oE '^ *[a-z][a-z-]+ ') ;;
    *)
        if [ "$COMP_CWORD" -eq 1 ]; then
            choices='validate fix convert translate diff crosscheck cite rules --help --version'
        elif [[ $word == -* ]]; then
            choices=$("$1" "${COMP_WORDS[1]}" --help 2>/dev/null | grep -oE -- '--[a-z-]+' | sort -u)
        fi
        ;;
    esac
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}
complete -o default -F _st26 st26
