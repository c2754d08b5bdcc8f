# Offers `values`, and what `disk` asks for, each after a prefix.
function _preargs_ID__values --no-scope-shadowing --argument-names prefix
    set -l rest (string sub --start (math (string length -- "$prefix") + 1) -- "$raw")
    set -l found $values
    switch "$disk"
        case files
            set -a found (complete --do-complete "'' $rest")
        case folders
            set -a found (complete --do-complete "'' $rest" | string match -- '*/')
    end
    string join \n -- "$prefix"$found
end

# Notes which arguments are `pending` after an option, or fails if it is unknown.
function _preargs_ID__take --no-scope-shadowing --argument-names option
    if _preargs_ID__option $option
        test "$takes" = next; and set -a pending $option
        return 0
    end
    string match -qr -- '^-..+=' $option; and _preargs_ID__option (string split -m 1 -f 1 -- = $option); and return 0
    set -l letters (string split -- '' $option)[2..]
    set -l needs
    while set -q letters[1]
        _preargs_ID__option -$letters[1]; or return 1
        test "$takes" = rest; and break
        test "$takes$attached" = next1; and set -q letters[2]; and break
        test "$takes" = next; and set -a needs -$letters[1]
        set -e letters[1]
    end
    set -a pending $needs
    return 0
end

function _preargs_ID__django --no-scope-shadowing
    set -l line manage.py $wrapped (string replace -ra -- '\s' _ $handed "$current")
    env DJANGO_AUTO_COMPLETE=1 COMP_WORDS="$line" COMP_CWORD=(math (count $line) - 1) \
        /bin/sh -c "$script" "$launcher" $own </dev/null 2>/dev/null | string split --no-empty ' '
    or complete --do-complete "'' $raw"
end

function _preargs_ID
    set -l typed (commandline --tokenize --current-process --cut-at-cursor)
    set -l launcher $typed[1]
    set -e typed[1]
    set -l raw (commandline --current-token --cut-at-cursor)
    set -l current (string unescape -- "$raw"; or echo $raw)
    set -l stage 0
    for name in pending handed own ended takes values disk targets other flags sequel wrapped script attached greedy
        set -f $name
    end
    _preargs_ID__sequel get

    while set -q typed[1]
        set -l word $typed[1]
        test $greedy = 0; and string match -qr -- '^-\D' $word; and set pending
        if set -q pending[1]
            set -e pending[1]
        else if test -z "$ended"; and contains -- $word --
            set ended 1
        else if test -z "$ended"; and string match -qr -- '^-.' $word
            _preargs_ID__take $word; or set -a handed $word
        else if test $sequel = stages
            _preargs_ID__stage $stage
            set stage $other
            set -l n (contains --index -- $word $values); and set stage $targets[$n]
        else
            set ended 1
            break
        end
        set -a own $word
        set -e typed[1]
    end

    set -l option (string match -r -- '^-[^=]+(?==)' "$current")
    if set -q pending[1]
        _preargs_ID__option $pending[1]; and _preargs_ID__values ''
        return
    else if test -z "$ended"; and set -q option[1]; and _preargs_ID__option $option
        _preargs_ID__values $option=
        return
    else if test -z "$ended"; and string match -q -- '-*' "$current"
        _preargs_ID__flags $stage
        # An option that is not ours is the wrapped command's.
        if string match -qr -- '^'(string escape --style=regex -- $current) $flags; or test (count $wrapped) = 0 -a $sequel != project
            printf '%s\n' $flags
            return
        end
    end

    set -a handed $typed
    # The typed command's project has the wrapped words, and the folders that go first in PATH.
    if test -n "$script"; and test $sequel != django; and set -l lines (/bin/sh -c "$script" "$launcher" </dev/null 2>/dev/null)
        set sequel command
        set wrapped $lines[2..]
        set -fx PATH (string split --no-empty : -- $lines[1]) $PATH
    end
    switch $sequel
        case command
            complete --do-complete (string join -- ' ' (string escape -- $wrapped $handed) "$raw" | string collect --allow-empty)
        case django
            _preargs_ID__django
        case '*'
            _preargs_ID__stage $stage; and _preargs_ID__values ''
    end
end

complete --command 'NAME' --erase
complete --command 'NAME' --no-files --arguments '(_preargs_ID)'
