// Stands in for a project's manage.py: it shows what it was given.
const { STAGE, DJANGO_SETTINGS_MODULE, USE_DOCKER } = process.env;

console.log(`stage=${STAGE} settings=${DJANGO_SETTINGS_MODULE} docker=${USE_DOCKER}`);
console.log(`args=${JSON.stringify(process.argv.slice(2))}`);
