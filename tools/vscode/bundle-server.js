// Copies the built command line into server/, from where the packaged extension runs it.
const fs = require('node:fs');
const path = require('node:path');

const built = path.join(__dirname, '../cli/target/jsx4j');
const bundled = path.join(__dirname, 'server');
if (!fs.existsSync(path.join(built, 'jsx4j.jar'))) {
  console.error("Build the command line first: run 'mvn package -Dquick -DskipTests -pl tools/cli -am' at the root.");
  process.exit(1);
}
fs.rmSync(bundled, { recursive: true, force: true });
fs.cpSync(built, bundled, { recursive: true });
