# Class-data sharing for the launcher: Java starts sooner from an archive of parsed classes.

# class_archive JAVA CLASS_PATH prints the archive's name, and makes it first if Java or a jar has
# changed. It lies beside the jars if it can, else in the cache. It is empty if Java cannot make one.
class_archive() {
  local java=$1 class_path=$2 entries entry jars=() stamp folder
  IFS=: read -ra entries <<<"$class_path"
  for entry in "${entries[@]}"; do
    if [[ $entry == *'*' ]]; then jars+=("${entry%'*'}"*.jar); else jars+=("$entry"); fi
  done
  stamp=$(stat -Lc '%n %s %Y' "$java" "${jars[@]}" | cksum) || return
  local name=classes-${stamp%% *}.jsa

  folder=${jars[0]%/*}
  if [[ ! -e $folder/$name && ! -w $folder ]]; then
    folder=${BEMONDO_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/bemondo}/classes
    mkdir -p "$folder" || return
  fi
  if [[ ! -e $folder/$name ]]; then
    # While one command makes it, others go without.
    (flock -n 9 && make_class_archive "$java" "$class_path" "$folder" "$name") \
      9<"$folder" </dev/null >/dev/null
  fi
  echo "$folder/$name"
}

make_class_archive() {
  local java=$1 class_path=$2 archive=$3/$4 draft=$3/classes-draft
  [[ ! -e $archive ]] || return
  rm -rf "$draft" "$3"/classes-*.jsa
  mkdir "$draft" || return
  {
    BEMONDO_CACHE=$draft BEMONDO_CONFIG=$draft "$java" -Dfile.encoding=UTF-8 -XX:TieredStopAtLevel=1 \
      "-XX:DumpLoadedClassList=$draft/list" -cp "$class_path" hu.bemondo.ivr.cli.Rehearsal &&
      "$java" -Xshare:dump "-XX:SharedClassListFile=$draft/list" \
        "-XX:SharedArchiveFile=$draft/archive" -cp "$class_path" &&
      sync "$draft/archive" && mv "$draft/archive" "$archive"
  } || touch "$archive"
  rm -rf "$draft"
}
