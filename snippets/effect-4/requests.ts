export const requests = [
  '{ "item": "tea", "quantity": 2, "deliverOn": "2030-05-01" }',
  '{ "item": "tea", "quantity": 2, "deliverOn": "2030-05-02" }',
  '{ "item": "tea", "quantity": 0, "deliverOn": "2030-05-03" }'
]
