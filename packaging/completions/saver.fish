# fish completion for saver, which works out the answers itself.

function __saver_complete
    set -l typed (commandline --current-token --cut-at-cursor)
    set -l word (string unescape -- "$typed")
    set -l earlier (commandline --current-process --tokenize --cut-at-cursor)
    set -l lines (command saver complete -- $earlier[2..] "$word" 2>/dev/null)
    if test "$lines[1]" = files
        set -l flag (string match --regex -- '^.*=' "$typed")
        set -l paths (__fish_complete_path (string replace --regex -- '^.*=' '' "$typed"))
        string join \n -- "$flag"$paths
    else if set -q lines[2]
        printf '%s\n' $lines[2..]
    end
end

complete --command saver --no-files --arguments '(__saver_complete)'
