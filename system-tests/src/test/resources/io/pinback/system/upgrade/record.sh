#!/usr/bin/env bash
# Records what a release of annotation-service stores, and what it answers, for AnnotationDataIT to open with today's code.
#
#   record.sh NAME URL DATABASE_URL    with PINBACK_ADMIN_TOKEN set
#
# Start that release on an empty database, with PINBACK_BASE_URL=https://pinback.test and with Kafka and SMTP away, so
# that its events stay in the outbox. Every secret in the output opens only this throwaway data.
set -euo pipefail
name=$1 url=$2 database=$3
here=$(dirname "$0")
image=$here/../../../../../../../../annotation-service/src/test/resources/images/palette.png

call() { curl -sS --fail-with-body -H "Authorization: Bearer $1" -X "$2" "$url/api/v1$3" "${@:4}"; }
post() { call "$1" POST "$2" --json "$3" "${@:4}"; }
value() { psql "$database" -Atc "$1"; }

owner=$(post "$PINBACK_ADMIN_TOKEN" /users '{"email": "owner@example.test", "name": "Owner", "password": "the owner’s password"}' | jq -r .token)
reviewer=$(post "$PINBACK_ADMIN_TOKEN" /users '{"email": "reviewer@example.test", "name": "Révieweuse"}' | jq -r .token)
{
  post "$owner" /projects '{"name": "Shop"}'
  post "$owner" /projects/1/members '{"email": "reviewer@example.test"}'
  agent=$(post "$owner" /projects/1/agent_keys '{"name": "Build agent"}' | jq -r .token)
  invitation=$(post "$owner" /projects/1/invitations '{"email": "invited@example.test"}' | jq -r .private_link)
  call "$reviewer" PATCH /me --json '{"time_zone": "Europe/Lisbon"}'
  call "$agent" POST /screenshots -F "image=@$image" -F title=First -F page=/checkout -H 'Idempotency-Key: upload'
  post "$reviewer" /screenshots/1/annotations '{"comment": "Too faint ✨", "x_percent": 10, "y_percent": 20}'
  post "$reviewer" /screenshots/1/annotations '{"comment": "Too wide", "x_percent": 5, "y_percent": 5, "width_percent": 40, "height_percent": 30}'
  post "$reviewer" /screenshots/1/annotations '{"comment": "Which font?", "x_percent": 70, "y_percent": 70}'
  post "$agent" /annotations/1/answer '{"reply": "Fixed: darker", "outcome": "fixed"}'
  post "$agent" /annotations/2/answer '{"reply": "It is meant to be", "outcome": "wont_fix"}'
  post "$owner" /annotations/3/comments '{"body": "The usual one"}' -H 'Idempotency-Key: reply'
  post "$agent" /projects/1/markers/sync '{"files": [{"path": "cart.js", "content": "// @feedback: Round the total\ntotal();\n"}]}'
} > /dev/null
session=$(curl -sS -D - -o /dev/null "$url/sign-in" -d email=owner@example.test --data-urlencode 'password=the owner’s password' |
  sed -n 's/^set-cookie: \([^;]*\).*/\1/ip')

for path in /me /projects /projects/1/{members,agent_keys,pages,screenshots,annotations} /annotations/{1,2,3,4}; do
  # A crop's bytes are its encoder's business, and a key's last use moves on.
  call "$owner" GET "$path" | jq --arg path "$path" '{($path): del(.cropped_image_base64, .agent_keys[]?.last_used_at)}'
done | jq -s --arg owner "$owner" --arg agent "$agent" --arg session "$session" --arg invitation "/${invitation#*//*/}" \
  --arg unsubscribe "/unsubscribe/$(value 'select unsubscribe_token from person where id = 3')" \
  --arg thumbnail "/thumbnails/$(value 'select thumbnail_token from annotation where id = 1').png" \
  '{$owner, $agent, $session, links: [$invitation, $unsubscribe, $thumbnail], answers: add}' > "$here/$name.json"
pg_dump "$database" --no-owner --no-privileges --inserts | grep -v '^--\|^\\\|^$' > "$here/$name.sql"
