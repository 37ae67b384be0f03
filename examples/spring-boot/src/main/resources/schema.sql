create table ticket (
    id int generated always as identity primary key,
    subject varchar(200) not null,
    email varchar(200) not null,
    priority varchar(10) not null,
    closed boolean default false not null
);
