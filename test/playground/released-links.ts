/** Links as releases wrote them. Add one for each new version, and never change one. */
export const VERSION_1 = {
  fragment:
    'v1.eJwtjTEOwjAQBL9ibW0p_XUUiA9QXnPCp8QCJ5F9EaDIL6DiBfkIHR_iCSiQbqWd3ZlRTp0mAWFmWLSLMohxyO_Xe1H3WZ4PhmeMeRg1W9TCoJnRS9J_svv43xTLsW8ZtVZ4TBH0o8jNbop0jaFVI2d6M8kqboWC2Kbe_hi7IIzqmsaddTR4rF6xOPQgHPZH1wg8rNOkIJR7MU3wuEjfghAUHmkIa5dVAuoXPOhLvg',
  shared: {
    schema: '{"title":"Grüße 👋","properties":{"name":{"type":"string"}}}',
    ui: 'name: { ui:widget: textarea }',
    data: '{"name":"Ada"} // kept',
    operation: 'GET /a',
    theme: 'system',
    lang: 'de',
    mode: 'read',
  },
};
