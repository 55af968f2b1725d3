// A phone or a mail program may be set to a language that the interview is not held in.

/** The word before the date in "On 18 Dec 2026, … wrote:". It may be written onto the word before it. */
export const BEFORE_DATE = /(?:On|El|Le|Am|Op|Il giorno|Il|Em|No dia|Den|Dne|W dniu|Pada|Vào) |[在于]\s?(?=20)/g;

/** "Enviado desde mi iPhone", "Von meinem iPhone gesendet". */
export const OTHER_PHONE_SIGNATURE =
  /^(?:(?:Enviado|Envoyé|Von meinem|Gesendet|Inviato|Verstuurd|Verzonden|Skickat|Sendt|Wysłane|Отправлено|Dikirim|Obtener|Télécharger) (?:\S+ ){0,4}|发自我的 ?|從我的 ?|(?=\w+から送信))(?:iPhone|iPad|Galaxy|Samsung|Android|Outlook)\S{0,5}(?: \S+){0,3}$/;
