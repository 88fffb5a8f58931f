call lock_together('annotation');

-- Format 1 replicas gave no number while format 2 rolled out. Such a thread has always shown its id, and keeps it.
update annotation set number = id where number is null;
alter table annotation alter number set not null;
