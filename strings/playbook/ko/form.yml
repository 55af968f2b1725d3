name: 입력 양식
words: 양식, 신청서, 설문, 제출, 회원가입, 입력 폼, 필수 항목
failure:
  title: 입력값이 잘못된 경우
  given: 사용자가 필수 항목을 비웠거나 잘못 적은 상태다
  when: 사용자가 양식을 제출한다
  outcome: 제출이 실패하고 고칠 내용이 각 항목 옆에 표시된다
  rules:
    - keyword: must
      text: 시스템은 제출을 거부해도 나머지 값을 그대로 유지한다.
    - keyword: must
      text: 시스템은 고쳐야 할 첫 항목으로 포커스를 옮긴다.
rules:
  - keyword: must
    text: 시스템은 제출 전에 필수 항목을 구분해 표시한다.
  - keyword: must
    text: 시스템은 제출 버튼을 연달아 눌러도 한 번만 저장한다.
candidates:
  network: 작성한 값을 모두 유지하고 다시 시도 버튼을 표시한다
  extreme: 이모지와 외국 문자는 그대로 저장하고 항목별 허용 길이를 표시한다
edges:
  - situation: 저장하지 않고 화면을 벗어남
    handling: 작성 중인 내용을 버릴지 묻는다
noGos:
  - subject: 다른 기기에서 이어 쓰기
    reason: 임시 저장본의 보관 기준을 따로 정해야 한다
    kind: deferred
    unless: 임시 저장, 이어 쓰기, 다른 기기
question: 빼도 되는 항목은 없나요? 제출한 뒤에도 고칠 수 있나요?
