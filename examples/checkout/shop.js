// What the shop knows, by the name of each question.
const PRODUCTS = [
  { value: 'lamp', label: 'Desk lamp', price: 39.5 },
  { value: 'chair', label: 'Oak chair', price: 120 },
  { value: 'rug', label: 'Wool rug', price: 85 },
];
const COUNTRIES = [
  { value: 'SE', label: 'Sweden', shipping: 5, regions: ['Skåne', 'Stockholm', 'Uppsala'] },
  { value: 'GR', label: 'Greece', shipping: 12.5, regions: ['Attica', 'Crete', 'Thessaly'] },
];
const PICKUPS = ['Central station', 'Harbour kiosk', 'North station', 'Old market'];

const country = (code) => COUNTRIES.find(({ value }) => value === code);

export const answers = {
  products: () => PRODUCTS,
  price: (product) => PRODUCTS.find(({ value }) => value === product)?.price,
  taken: (name) => name.toLowerCase() === 'admin',
  upload: (name) => `/files/${encodeURIComponent(name)}`,
  countries: () => COUNTRIES,
  regions: (code) => country(code)?.regions ?? [],
  shipping: (code) => country(code)?.shipping,
  pickups: (query) => PICKUPS.filter((name) => name.toLowerCase().includes(query.toLowerCase())),
};

export function refusals({ email }) {
  return email.endsWith('@spam.example')
    ? [{ pointer: '/email', message: 'We cannot write to this address' }]
    : [];
}
