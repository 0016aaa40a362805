#!/usr/bin/env bash
# For each variable such as TEAR_UP_ROLE_PASSWORD, makes a role (tear_up) that owns one schema of
# the same name. The PostgreSQL image runs this on its first start. It needs psql 15 or later.
set -e
for variable in $(compgen -e | grep '_ROLE_PASSWORD$'); do
  role=$(echo "${variable%_ROLE_PASSWORD}" | tr '[:upper:]' '[:lower:]')
  psql --no-psqlrc --quiet --set=ON_ERROR_STOP=1 --set=role="$role" \
    --username="${POSTGRES_USER:-postgres}" --dbname="${POSTGRES_DB:-clearfall}" <<SQL
\getenv password $variable
create role :"role" login password :'password';
grant :"role" to current_user;
create schema authorization :"role";
SQL
done
