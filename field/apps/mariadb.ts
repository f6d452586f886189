// Adminer and phpMyAdmin both manage this database.
import { freePort, installFromDebian, password } from './machine.js';

const schema = `
  CREATE USER mara@'127.0.0.1' IDENTIFIED BY '${password}';
  GRANT ALL ON *.* TO mara@'127.0.0.1' WITH GRANT OPTION;
  CREATE DATABASE coast;
  CREATE TABLE coast.piers (id INT PRIMARY KEY AUTO_INCREMENT, name VARCHAR(40));
  CREATE TABLE coast.ships (id INT PRIMARY KEY AUTO_INCREMENT, name VARCHAR(40), rig ENUM('sloop', 'ketch'), arrived DATE, remarks TEXT, pier INT REFERENCES coast.piers (id));
  INSERT INTO coast.piers (name) VALUES ('North'), ('South');
  INSERT INTO coast.ships (name, rig, arrived, pier) VALUES ('Petrel', 'sloop', '2031-05-09', 1), ('Skua', 'ketch', '2031-06-01', 2);
`;

/** The result is the port on which it listens. */
export async function startMariaDb(site) {
  installFromDebian('mariadb-server', 'php-cli', 'php-mysql');
  const port = await freePort();
  const storage = ['--no-defaults', `--datadir=${site.path('database')}`];
  site.write({ 'schema.sql': schema });
  site.run('mariadb-install-db', [...storage, '--skip-test-db']);
  await site.serve(port, 'mariadbd', [
    ...storage,
    '--bind-address=127.0.0.1',
    `--port=${port}`,
    `--socket=${site.path('mariadb.sock')}`,
    `--init-file=${site.path('schema.sql')}`,
    '--skip-name-resolve',
  ]);
  return port;
}
