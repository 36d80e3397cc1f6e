/** Makes the form's logic from a function that asks the shop's server. */
export const logicFor = (api) => ({
  '/items/*/product': { options: ({ signal }) => api('products', { signal }) },
  '/items/*/price': { compute: ({ get, signal }) => api('price', { signal, q: get('../product') }) },
  '/items/*/amount': { compute: ({ get }) => get('../quantity') * get('../price') },
  '/username': {
    check: async ({ value, signal }) => (await api('taken', { signal, q: value })) && 'That name is taken',
  },
  '/certificate': { upload: ({ file, signal }) => api('upload', { signal, q: file.name, body: file }) },
  '/country': { options: ({ signal }) => api('countries', { signal }) },
  '/region': { options: ({ get, signal }) => api('regions', { signal, q: get('/country') }) },
  '/pickup': { search: ({ query, signal }) => api('pickups', { signal, q: query }) },
  '/shipping': { compute: ({ get, signal }) => api('shipping', { signal, q: get('/country') }) },
  '/total': {
    compute: ({ get }) => get('/items/*/amount').reduce((a, b = 0) => a + b, get('/shipping') ?? 0),
  },
});
