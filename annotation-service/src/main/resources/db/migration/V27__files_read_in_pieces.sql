-- Files are read a piece at a time. Postgres can fetch a piece alone only from a value that it has not compressed.
alter table reply_image alter original set storage external;
alter table deck_upload_part alter bytes set storage external;
