import { serve } from '@tandian/composition';
import { packageVersion, runProcess } from '@tandian/runtime';
import { Argument, Command } from 'commander';
import { apps } from './apps';
import { backUp, restore } from './commands/backup';
import { createAdmin } from './commands/create-admin';
import { migrateDatabase } from './commands/migrate';
import { printSmsTemplates } from './commands/sms-templates';
import { start } from './commands/start';

const program = new Command('tandian')
  .description('A marketplace where merchants pay influencers to visit their stores.')
  .version(packageVersion())
  .addHelpText(
    'after',
    '\nSettings come from the environment or a .env file. See docs/settings.md.',
  );

program
  .command('start')
  .description('migrate, then run everything in one process, on one port')
  .option('--demo', 'fill an empty sandbox with a demo')
  .action((options: { demo?: boolean }) => runProcess((process) => start(process, options)));

program
  .command('serve')
  .description('run one app, on the database at DATABASE_URL')
  .addArgument(new Argument('<app>').choices(Object.keys(apps)))
  .action((name: keyof typeof apps) => serve(apps[name]));

program
  .command('migrate')
  .description('bring the database up to date')
  .action(() => runProcess(migrateDatabase));

program
  .command('create-admin')
  .description('add an admin, with TANDIAN_ADMIN_PASSWORD or else a generated password')
  .option('--email <address>', 'instead of TANDIAN_ADMIN_EMAIL')
  .action((options: { email?: string }) => runProcess((process) => createAdmin(process, options)));

program
  .command('backup')
  .description('write the database and the files to one archive, also while running')
  .argument('[file]', 'where to write it (default: tandian-<time>.tar.gz)')
  .action((file?: string) => runProcess((process) => backUp(process, file)));

program
  .command('restore')
  .description('load an archive into an empty database')
  .argument('<file>')
  .action((file: string) => runProcess((process) => restore(process, file)));

program
  .command('sms-templates')
  .description('print the template to register with Alibaba Cloud for each urgent notice')
  .action(() => runProcess(printSmsTemplates));

program.parse();
